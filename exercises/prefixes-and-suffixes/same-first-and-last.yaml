title: Same first and last symbol
difficulty: medium
prompt: |
  Write a regex or build a DFA for the non-empty words over $\{a,b\}$ whose first and last symbols
  are the same.

  In a word of length 1, the only symbol is both first and last.
alphabet: ab
target:
  language: (starts("a") and ends("a")) or (starts("b") and ends("b"))
answer: [regex, dfa]
accepts: [a, bb, abba, babb]
rejects: ["", ab, bba]
solution:
  regex: a + b + a(a+b)*a + b(a+b)*b
  explanation: |
    A regex cannot refer back to a symbol that it has matched, so write a case for each first symbol:
    `a(a+b)*a` and `b(a+b)*b`. Those need at least two symbols, so add the words `a` and `b` on their own.

    A DFA remembers the first symbol and the latest one, and accepts when they agree. That makes four states,
    and a fifth for the start.
