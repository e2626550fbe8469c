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
solution:
  text: ε, a, ab
  explanation: |
    What matters about a word is how much of `ab` it ends with: nothing, `a` or `ab`. Words that agree in that
    behave alike under every suffix, so there are at most three classes, with the shortest words
    $\varepsilon$, `a` and `ab`.

    These three do differ. The empty suffix puts only `ab` in $L$, and the suffix `b` puts only `a` there.
    They are the three states of the minimal DFA.
