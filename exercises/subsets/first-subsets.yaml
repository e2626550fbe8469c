title: First subsets
difficulty: easy
prompt: |
  Run the subset construction on this NFA.
  Name each state by its subset, such as `{p,q}`. Only the reachable subsets are needed, and you may
  leave out the empty one.
alphabet: ab
task: subset
given:
  table: |2
          a    b
    ->p   p,q  p
     *q   -    q
