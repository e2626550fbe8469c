title: Complement
difficulty: easy
prompt: |
  Let $L$ be the language of the regex $a^*b^*$. Build a DFA for its complement $\overline{L}$: the
  words over $\{a,b\}$ that are not in $L$.
alphabet: ab
target:
  language: not regex("a*b*")
answer: dfa
accepts: [ba, aba, bbab]
rejects: ["", aa, abb]
