title: A first derivative
difficulty: easy
prompt: |
  The derivative of $L$ by a word $w$ is $w^{-1}L = \{u \mid wu \in L\}$: what may follow $w$.
  Write a regex for the derivative of this language by `a`.
alphabet: ab
task: derivative
given:
  regex: (ab+b)*a
word: a
