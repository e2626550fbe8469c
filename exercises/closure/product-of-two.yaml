title: The product of two DFAs
difficulty: easy
prompt: |
  Build a DFA for the words that both of these DFAs accept.
alphabet: ab
task: convert
operation: intersection
given:
  - table: |2
             a  b
      ->*e   o  e
         o   e  o
  - table: |2
            a  b
      ->x   x  y
       *y   x  y
answer: dfa
