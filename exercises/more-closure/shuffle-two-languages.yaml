title: Shuffle two languages
difficulty: medium
topics: [closure, shuffle, product construction]
prompt: |
  A *shuffle* of two words interleaves their symbols in any way that keeps the order within each word: `acb`
  is a shuffle of `ab` and `c`.

  Build a DFA for the shuffles of a word of the first language with a word of the second.
alphabet: abc
task: convert
operation: shuffle
given:
  - (ab)*
  - (cc)*
answer: dfa
accepts: ["", acbc, cabc]
rejects: [abc, ba, ccaabb]
solution:
  table: |2
            a    b    c
    ->*q00  q10  -    q01
       q10  -    q00  q11
       q01  q11  -    q00
       q11  -    q01  q10
  explanation: |
    Keep one state of each automaton, as in a product, but let each symbol move only *one* of them. In a
    state's name, the first digit is 1 while an `a` is waiting for its `b`, and the second is the parity of
    the `c`s.

    In general that gives an NFA, which guesses whose symbol it is reading. Here the two languages share no
    symbol, so there is nothing to guess. Both parts must be complete at the end.
