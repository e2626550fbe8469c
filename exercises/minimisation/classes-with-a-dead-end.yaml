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
solution:
  text: ε, a, aa, ab, b
  explanation: |
    The classes are the states of the minimal DFA, so build it and take a word that leads to each. No two of
    these five can share a class, because their shortest ways into $L$ differ:

    - $\varepsilon$ needs `ab`.
    - `a` needs `b`.
    - `aa`, which is in the middle of a round of the star, needs `bb`.
    - `ab` is in $L$ already.
    - `b` has no way into $L$. It stands for the dead state, which is a class too.
