title: Pumping round a circle
difficulty: easy
prompt: |
  Let $L$ be the words over $\{a\}$ whose length leaves the remainder 2 when divided by 3.
  Show how the pumping lemma holds for $L$: choose a pumping length, and split the word that Nerode
  picks so that it can be pumped.
alphabet: a
task: pumping
target:
  language: length % 3 == 2
solution:
  text: |
    length: 3
    x: ε
    y: aaa
  explanation: |
    The DFA for $L$ is a circle of three states, so three `a`s lead back to where they began. Choose the
    pumping length 3, and let $y$ be the first three symbols of Nerode's word.

    Repeating or dropping $y$ changes the length by a multiple of 3, so the remainder stays 2. A $y$ of one or
    two symbols would change it.
