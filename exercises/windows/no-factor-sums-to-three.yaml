title: No factor sums to a multiple of 3
difficulty: hard
topics: [factors, remainders]
prompt: |
  Write a regex for the words over $\{1,2,4\}$ that have no non-empty factor whose digits add up to a multiple
  of 3. A factor is a block of consecutive symbols.
alphabet: "124"
target: |
  sum = count("1") + 2 * count("2") + 4 * count("4")
  no factor where length > 0: sum mod 3 == 0
answer: regex
accepts: ["", "2", "14"]
rejects: ["21", "111", "442"]
solution:
  regex: ε + 2 + 22 + (1+4) + (1+4)(1+4)
  explanation: |
    The sum of a factor is the difference between the sums of two prefixes. So all prefixes, the empty one
    included, must have different sums modulo 3. There are only three remainders, so there are at most three
    prefixes, and the word has at most two symbols.

    The language is finite. `1` and `4` both leave the remainder 1, so either of them next to a `2` gives a
    multiple of 3. All other words of up to two symbols qualify.
