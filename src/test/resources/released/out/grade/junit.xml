<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="crestline" tests="2" failures="0" errors="0" skipped="0" time="2.685">
  <testcase classname="crestline.cases" name="a" time="0.0"></testcase>
  <testcase classname="crestline.cases" name="b" time="0.0"></testcase>
</testsuite>
