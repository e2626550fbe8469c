title: From a grammar to an NFA
difficulty: easy
prompt: |
  Build an NFA for the language of this grammar. A state for each variable is a good start.
alphabet: ab
task: convert
given:
  grammar: |
    S -> aS | bA
    A -> aA | aS | b
answer: nfa
solution:
  table: |2
           a    b
    ->S    S    A
      A    A,S  end
     *end  -    -
  explanation: |
    Take a state for each variable, and start in `S`. A rule such as $S \to bA$ becomes an arrow from `S` to
    `A` on `b`. $A$ has two rules that begin with `a`, so its state has two arrows on `a`.

    The rule $A \to b$ leaves no variable, so it leads to a new state, `end`. Only that state accepts, because
    no variable has a rule for $\varepsilon$.
