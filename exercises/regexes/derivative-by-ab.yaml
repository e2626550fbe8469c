title: A derivative by two symbols
difficulty: medium
prompt: |
  Write a regex for $(ab)^{-1}L = \{u \mid abu \in L\}$, where $L$ is the language of this regex.
alphabet: ab
task: derivative
given:
  regex: (a+b)*abb
word: ab
