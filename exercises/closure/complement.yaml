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
solution:
  table: |2
             a      b
    ->inAs   inAs   inBs
      inBs   sawBA  inBs
     *sawBA  sawBA  sawBA
  explanation: |
    Build a DFA for $L$ first: `inAs` reads the `a`s, `inBs` reads the `b`s, and an `a` after a `b` leads to
    the dead state `sawBA`. Then swap accepting and rejecting states.

    The swap works only if no arrow is missing, so the dead state must be drawn. Here it becomes the only
    accepting state: the complement holds the words that contain `ba`.
