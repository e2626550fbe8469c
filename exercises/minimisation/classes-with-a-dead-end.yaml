title: Classes with a dead end
difficulty: medium
prompt: |
  Let $L$ be the language of this regex.
  Two words are in one Myhill–Nerode class if no suffix puts just one of them in $L$. Give exactly one
  word from each class.
alphabet: ab
task: classes
given:
  regex: a(ab)*b
