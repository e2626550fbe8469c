title: Insert a b
difficulty: easy
topics: [closure, insertion]
prompt: |
  Write a regex for the words that you get by inserting exactly one `b`, at any place, into a word of
  $(aa)^*$.
alphabet: ab
target: insertions(regex("(aa)*"), "b")
answer: regex
accepts: [b, aba, aab, aaaba]
rejects: ["", aa, ab, abba]
solution:
  regex: (aa)* (b + aba) (aa)*
  explanation: |
    The `b` lands either between two pairs, which includes the two ends of the word, or in the middle of a
    pair, which turns that pair into `aba`. All the other pairs stay as they are, on both sides.
