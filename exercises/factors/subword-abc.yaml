title: a, then b, then c
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b,c\}$ that contain an `a`, somewhere after it a `b`, and
  somewhere after that a `c`. Any symbols may come before, between and after these three.
alphabet: abc
target:
  language: subword("abc")
answer: dfa
accepts: [abc, cacbac, aabbcc]
rejects: ["", acb, cba, bcab]
solution:
  table: |2
             a      b      c
    ->needA  needB  needA  needA
      needB  needB  needC  needB
      needC  needC  needC  done
     *done   done   done   done
  explanation: |
    Take the first `a`, then the first `b` after it, then the first `c` after that. Taking the earliest one
    never hurts, because it leaves the most room for the rest.

    So each state waits for one symbol and loops on the others. The three need not be neighbours, so no arrow
    ever leads back.
