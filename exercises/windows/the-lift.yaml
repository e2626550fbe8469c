title: There and back by lift
difficulty: hard
topics: [prefixes, counting]
prompt: |
  A lift serves floors 0 to 3 and starts on floor 0. The symbol `u` takes it one floor up, and `d` one floor
  down. Write a regex for the words over $\{u,d\}$ that keep it within those floors and leave it on floor 0.
  The empty word is one of them.
alphabet: ud
target: |
  floor = count("u") - count("d")
  floor == 0 and every prefix: 0 <= floor <= 3
answer: regex
accepts: ["", ud, uuuddd, uududdud]
rejects: [u, du, uuuudddd, uddu]
solution:
  regex: (u (u (ud)* d)* d)*
  explanation: |
    Work from the top down. Let $R_i$ be the trips that start and end on floor $i$ and never go below it. From
    floor 3 the lift cannot go up, so $R_3$ has only the empty word.

    On a lower floor, such a trip is a sequence of excursions, each of which goes up, makes a trip from there
    and comes down: $R_i = (u R_{i+1} d)^*$. That gives `(ud)*` for floor 2, then `(u(ud)*d)*` for floor 1,
    and one more layer for floor 0.

    Without a top floor the nesting would never end, and the language would not be regular.
