title: Every suffix within bounds
difficulty: hard
topics: [suffixes, counting, subset construction]
prompt: |
  Build a DFA for the words over $\{a,b\}$ in which every suffix has at least as many `a`s as `b`s, and at
  most two more. The whole word and the empty word count as suffixes.
alphabet: ab
target: |
  every suffix: 0 <= count("a") - count("b") <= 2
answer: dfa
accepts: ["", aa, bbaa, abaa, baba]
rejects: [b, ab, aaa, bba]
solution:
  table: |2
             a    b
    ->*q012  q01  q12
      *q01   q0   q12
       q12   q01  q2
      *q0    -    q1
       q1    q0   q2
       q2    q1   -
  explanation: |
    A DFA reads from the left, and does not know the suffixes yet. So start with an NFA that guesses the
    surplus of `a`s in what is *still to come*: 0, 1 or 2. Reading `a` lowers that by 1, reading `b` raises it
    by 1, and at the end it must be 0.

    The DFA is the subset construction of that NFA, and `q01` means that the guesses 0 and 1 are still alive.
    It starts with all three, and accepts wherever 0 is among them.
