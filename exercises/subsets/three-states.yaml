title: Guessing the end
difficulty: medium
prompt: |
  Run the subset construction on this NFA, which guesses where the second-last symbol is.
  Name each state by its subset, such as `{p,q}`. Only the reachable subsets are needed, and you may
  leave out the empty one.
alphabet: ab
task: subset
given:
  table: |2
          a    b
    ->p   p,q  p
      q   r    r
     *r   -    -
