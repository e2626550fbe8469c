title: Three equations
difficulty: medium
prompt: |
  Write an equation for each state of this DFA, and solve the equations with Arden's lemma to find a regex
  for its language.
alphabet: ab
task: arden
given:
  table: |2
           a   b
    ->q0   q1  q0
      q1   q2  q0
     *q2   q2  q1
solution:
  text: |
    q0 = a q1 + b q0
    q1 = a q2 + b q0
    q2 = a q2 + b q1 + ε
    q2 = a*(b q1 + ε)
    q1 = aa*b q1 + aa* + b q0
    q1 = (aa*b)*(aa* + b q0)
    q0 = (b + a(aa*b)*b) q0 + a(aa*b)*aa*
    L = (b + a(aa*b)*b)* a(aa*b)*aa*
  explanation: |
    Here each unknown stands for the words that are accepted from its state. By Arden's lemma, $X = AX + B$ has
    the solution $X = A^*B$. Solve for `q2`, substitute it into the equation of `q1`, gather the terms, and do the
    same again. The language is the unknown of the initial state.
