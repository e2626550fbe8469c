title: Even a's, odd b's
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ with an even number of `a`s and an odd number of `b`s.
alphabet: ab
target:
  language: count("a") % 2 == 0 and count("b") % 2 == 1
answer: dfa
accepts: [b, aba, abbab]
rejects: ["", ab, aabb]
solution:
  table: |2
                a         b
    ->evenEven  oddEven   evenOdd
      oddEven   evenEven  oddOdd
     *evenOdd   oddOdd    evenEven
      oddOdd    evenOdd   oddEven
  explanation: |
    Remember two things: whether the number of `a`s is even or odd, and the same for the `b`s. That makes four
    states, whose names give the `a`s first.

    An `a` flips the first half of the name, and a `b` flips the second. Both counts start at zero, in
    `evenEven`, and only `evenOdd` accepts.
