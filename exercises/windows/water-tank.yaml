title: The water tank
difficulty: medium
topics: [prefixes, counting]
prompt: |
  A tank holds up to 5 litres and starts empty. The symbol `a` pours in 3 litres, and `b` draws off 2. Build a
  DFA for the words over $\{a,b\}$ during which the tank never overflows and is never asked for more than it
  holds. It may end at any level.
alphabet: ab
target: |
  level = 3 * count("a") - 2 * count("b")
  every prefix: 0 <= level <= 5
answer: dfa
accepts: ["", ab, ababa, ababb]
rejects: [b, aa, abb, abaa]
solution:
  table: |2
           a   b
    ->*q0  q3  -
      *q1  q4  -
      *q2  q5  q0
      *q3  -   q1
      *q4  -   q2
      *q5  -   q3
  explanation: |
    The counts of `a` and `b` grow without limit, but only the level matters, and it must stay between 0 and
    5. So there is a state for each level: `q3` means 3 litres.

    An `a` goes three states up and a `b` two down. A step that would leave the range has no arrow. Every
    level accepts.
