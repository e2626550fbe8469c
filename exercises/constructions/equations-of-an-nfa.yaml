title: The equations of an NFA
difficulty: hard
prompt: |
  Write an equation for each state of this NFA, and solve the equations with Arden's lemma to find a regex
  for its language.
alphabet: '01'
task: arden
given:
  table: |2
          0      1
    ->A   B      A
      B   B      C
     *C   {A,D}  -
     *D   -      {C,D}
solution:
  text: |
    A = A1 + C0 + ε
    B = A0 + B0
    C = B1 + D1
    D = C0 + D1
    B = A00*
    D = C01*
    C = A00*1 + C01*1 = A00*1(01*1)*
    A = A(1 + 00*1(01*1)*0) + ε = (1 + 00*1(01*1)*0)*
    L = C + D = C(ε + 01*)
    L = (1 + 00*1(01*1)*0)* 00*1(01*1)* (ε + 01*)
  explanation: |
    Here each unknown stands for the words that lead to its state, so an equation has a term for each arrow that
    comes in. In this direction Arden's lemma solves $X = XA + B$ as $X = BA^*$. The language is the union of the
    unknowns of the accepting states.
