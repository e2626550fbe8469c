title: Restricted forms
description: Grammars that keep their variables to one side, and NFAs without ε moves, describe every regular language.
exercises:
  - right-linear
  - without-epsilon-moves
  - right-to-left
