title: The star of a sum
difficulty: medium
prompt: |
  Do these two regexes describe the same language? If not, give a word that only one of them matches.
alphabet: ab
task: equality
given:
  - regex: (a+b)*
  - regex: a*+b*
solution:
  text: |
    equal: no
    word: ab
  explanation: |
    `(a+b)*` chooses between `a` and `b` afresh for each symbol, so it matches every word. `a*+b*` chooses
    once, and then repeats that one symbol.

    So any word with both symbols, such as `ab`, is matched only by the first. A star cannot be moved inside a
    union.
