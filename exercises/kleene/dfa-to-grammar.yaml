title: From a DFA to a grammar
difficulty: easy
prompt: |
  Write a right-linear grammar for the language of this DFA.
alphabet: ab
task: convert
given:
  table: |2
           a  b
    ->*p   q  p
       q   p  r
       r   r  q
answer: grammar
linear: right
solution:
  grammar: |
    P -> aQ | bP | ε
    Q -> aP | bR
    R -> aR | bQ
  explanation: |
    Take a variable for each state, which generates the words that are accepted from there. An arrow from `p`
    to `q` on `a` becomes the rule $P \to aQ$, and likewise for the other five arrows.

    A derivation may stop only where the DFA accepts, so only $P$ gets a rule $P \to \varepsilon$. It is also
    the start variable, since `p` is the initial state.
