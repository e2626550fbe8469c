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
