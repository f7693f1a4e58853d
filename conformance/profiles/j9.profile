# Today's J, run as: jconsole -jprofile
output stdout stderr
error ^\|([a-z -]+?(?: error|number|quote))
