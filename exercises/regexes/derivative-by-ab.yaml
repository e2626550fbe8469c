title: A derivative by two symbols
difficulty: medium
prompt: |
  Write a regex for $(ab)^{-1}L = \{u \mid abu \in L\}$, where $L$ is the language of this regex.
alphabet: ab
task: derivative
given:
  regex: (a+b)*abb
word: ab
solution:
  regex: (a+b)*abb + b
  explanation: |
    $L$ holds the words that end with `abb`, so ask for which $u$ the word $abu$ does. If $u$ itself ends with
    `abb`, the star takes the `ab` in front, so all of $L$ is in the derivative.

    Otherwise the final `abb` must use some of the `ab`. It cannot begin at the `b`, so it begins at the `a`,
    and $u$ is the missing `b`.
