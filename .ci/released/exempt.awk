# Copies verdicts to the file `judged`, with the failures that the file `exemptions` lists marked as
# exempt. Fails if an exemption has no allowed reason, or is not needed.
function complain(fault, name) {
  printf "%s: %s: %s\n", exemptions, fault, name
  faults++
}

BEGIN {
  while ((getline line < exemptions) > 0) {
    sub(/[ \t\r]+$/, "", line)
    if (line ~ /^(#|$)/) continue
    if (line !~ /^[ \t]/) reason[name = line] = ""
    else if (line ~ /^[ \t]+(works now|corrected|within bound|own files): ./) reason[name] = line
  }
}

/^(ok|skipped|FAILED|BROKEN): / {
  name = substr($0, length($1) + 2)
  verdict[name] = $1
  exempt = $1 == "FAILED:" && name in reason
  if (exempt) print "exempt: " name > judged
}
!exempt { print > judged }

END {
  for (name in reason) {
    if (reason[name] == "") complain("no allowed reason is given for", name)
    if (!(name in verdict)) complain("no spec, and no failing C check, has the name", name)
    else if (verdict[name] == "ok:") complain("this passes anyway", name)
  }
  exit faults > 0
}
