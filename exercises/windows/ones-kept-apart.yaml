title: Ones kept apart
difficulty: easy
topics: [factors]
prompt: |
  Write a regex for the words over $\{0,1\}$ in which there are at least {{g}} `0`s between any two `1`s. A
  word with fewer than two `1`s qualifies.
alphabet: "01"
parameters:
  g: [2, 3, 4]
unequalSizes: true
target: |
  every factor where count("1") == 2: count("0") >= {{g}}
answer: regex
examples: 4
solution:
  regex: 0* + 0* 1 (0^{{g}} 0* 1)* 0*
  explanation: |
    It is enough to keep neighbouring `1`s apart. The first `1` needs nothing before it. Each later one comes
    with its own gap, which is {{g}} `0`s and perhaps more: `0^{{g}} 0* 1`.

    Any number of `0`s may stand at both ends, and the words without a `1` are added as `0*`. Putting the gap
    after every `1` would wrongly demand it after the last one too.
