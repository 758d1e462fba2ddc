<?xml version="1.0" encoding="UTF-8"?>
<antlib>
  <taskdef name="validate" classname="io.github.tsmlcheck.ant.ValidateTask"/>
</antlib>
