# Turns the output of the C test `test` into verdicts: one for each check that failed, and one for
# whether the program ran to the end and named them all.
/^FAILED / {
  name = substr($0, length("FAILED ") + 1)
  sub(/: --seed [0-9]+ --first /, ", case ", name)
  sub(/(, case 0)? --count 1$/, "", name)
  if (++uses[name] > 1) name = name " (" uses[name] ")"
  print "FAILED: test_" test ".c: " name
  named++
  next
}
$0 ~ "^" test ": [0-9]+ passed, [0-9]+ failed$" { complete = $2 + $4 > 0 && $4 == named + 0 }
{ output = output "  " $0 "\n" }
END {
  if (complete) print "ok: test_" test ".c ran to the end"
  else printf "BROKEN: test_%s.c did not run to the end, or did not name each failure\n%s", test, output
}
