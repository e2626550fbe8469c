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
