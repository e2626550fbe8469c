title: No equal neighbours
difficulty: hard
topics: [comparing symbols, factors]
prompt: |
  Write a regex for the words over $\{a,b,c\}$ in which no two neighbouring symbols are equal. The empty word
  qualifies.

  You may name a part on a line of its own, such as `X = ab + ba`, and use the name on the last line.
alphabet: abc
target: |
  no factor where length == 2: at(1) == at(2)
answer: regex
accepts: ["", c, abab, cabcbc]
rejects: [aa, abcc, cabbc]
solution:
  regex: |
    X = a(ba)*(ε+b) + b(ab)*(ε+a)
    (ε+X) (cX)* (ε+c)
  explanation: |
    Cut the word at its `c`s. Between two of them stands a non-empty word in which `a` and `b` alternate. Call
    that `X`: it starts with either symbol and may stop after either.

    The whole word is then a sequence of `X`s with a single `c` between each two. It may also start with a
    `c`, which is why the first `X` is optional, and it may end with one.
