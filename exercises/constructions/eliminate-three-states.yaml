title: Eliminate three states
difficulty: medium
prompt: |
  Find a regex for this DFA by state elimination. Remove the states in any order, and after each removal
  write down the arrows that change.
alphabet: ab
task: eliminate
given:
  table: |2
          a  b
    ->p   q  p
      q   q  r
     *r   q  p
solution:
  text: |
    start -> p: ε
    r -> end: ε
    remove q
    p -> r: aa*b
    r -> r: aa*b
    remove p
    start -> r: b*aa*b
    r -> r: aa*b + bb*aa*b
    remove r
    regex: b*aa*b(aa*b + bb*aa*b)*
  explanation: |
    Add a new start and a new end, joined to the DFA by $\varepsilon$ moves. To remove a state, replace each
    way through it by one arrow: the label going in, the star of its loop, and the label going out.

    Apart from its loop, two arrows enter `q` and one leaves it, so its removal makes two arrows. One of them
    is a loop at `r`, which is easy to overlook. When `p` goes, that loop keeps its label and gains the way
    through `p`.
