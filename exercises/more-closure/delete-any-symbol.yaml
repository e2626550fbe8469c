title: One symbol lost
difficulty: medium
topics: [closure, deletion]
prompt: |
  Write a regex for the words that you get by deleting exactly one symbol from a word of this language.
alphabet: abc
task: convert
operation: deletions
given: a(bc)*
answer: regex
accepts: ["", bc, ac, abcb]
rejects: [a, abc, abb]
solution:
  regex: (bc)* + a (bc)* (b + c) (bc)*
  explanation: |
    Go through the places where the deletion can fall. If it takes the `a`, what remains is `(bc)*`.

    Otherwise the `a` stays, and the deletion falls into one round of the star. That round leaves `b` or `c`,
    with any number of whole rounds before and after it.
