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
solution:
  regex: ε + b(ab+b)*a
  explanation: |
    Take the words of $L$ that start with `a`, and remove that `a`. There are two ways to start with one.

    - The star makes no round, and the word is just the final `a`. That leaves $\varepsilon$.
    - The star's first round is `ab`. That leaves its `b`, followed by further rounds and the final `a`.
