title: The classes of a suffix
difficulty: medium
prompt: |
  Let $L$ be the words over $\{a,b\}$ that end with `ab`.
  Two words are in one Myhill–Nerode class if no suffix puts just one of them in $L$. Give exactly one
  word from each class.
alphabet: ab
task: classes
target:
  language: ends("ab")
