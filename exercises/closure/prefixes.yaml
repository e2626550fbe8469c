title: All prefixes
difficulty: easy
prompt: |
  Let $L$ be the language of the regex $(abc)^*$. Write a regex for the set of all prefixes of words
  of $L$. The prefixes of a word include the empty word and the word itself.
alphabet: abc
target:
  language: prefixes(regex("(abc)*"))
answer: regex
accepts: ["", ab, abc, abca]
rejects: [b, ac, abcb]
solution:
  regex: (abc)* (ε + a + ab)
  explanation: |
    A prefix is what remains when you stop reading a word at some point. By then you have read some whole
    blocks `abc`, and perhaps a part of the next one.

    That part is nothing, `a` or `ab`. It stands outside the star, because only the last block can be
    unfinished.
