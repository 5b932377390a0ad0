%token IF THEN ELSE PRINT ID
%%
statement
    : IF test THEN statement
    | IF test THEN statement ELSE statement
    | PRINT { emit("print"); }
    ;
test
    : ID
    | test '&' test
    ;
