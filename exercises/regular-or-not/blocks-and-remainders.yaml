title: Blocks and remainders
prompt: Is $L = \{a^m b^n \mid m \equiv n \pmod 3\}$ regular? Show that your answer is right.
alphabet: ab
topics: [regular or not]
difficulty: easy
task: regular-or-not
pattern: a^m b^n
where: m % 3 == n % 3
solution:
  regex: (aaa)*(ε+ab+aabb)(bbb)*
  explanation: |
    It is regular. The two numbers are compared only by their remainders, and there are three of those. Take whole
    threes of `a`s from the front and of `b`s from the back, and $\varepsilon$, `ab` or `aabb` is left.
