title: One symbol too many
difficulty: medium
topics: [closure, insertion, guessing]
prompt: |
  Build an NFA for the words that you get by inserting exactly one symbol, `a` or `b`, at any place into a
  word that this DFA accepts.
alphabet: ab
task: convert
operation: insertions
given: |2
        a  b
  ->*p  q  -
     q  -  p
answer: nfa
accepts: [a, abb, abbab]
rejects: ["", ab, bba]
solution:
  table: |2
          a      b
    ->p0  q0,p1  p1
      q0  q1     p0,q1
     *p1  q1     -
      q1  -      p1
  explanation: |
    Take two copies of the DFA: `p0` and `q0` for before the inserted symbol, and `p1` and `q1` for after it.
    Within a copy, the arrows are the DFA's.

    To guess that a symbol is the inserted one, read it and cross to the *same* state in the second copy,
    because the DFA never saw it. Start in the first copy and accept only in the second, so that this happens
    exactly once. The construction works for every DFA.
