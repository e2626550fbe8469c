title: Kleene's theorem
description: Regexes, automata and regular grammars describe the same languages. Convert each into the others.
exercises:
  - regex-to-nfa
  - regex-to-dfa
  - dfa-to-regex
  - grammar-to-nfa
  - dfa-to-grammar
  - even-zeros-even-ones
  - multiples-of-three-regex
