<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These rules are about what the code says. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="320"/></module>
  <module name="LineLength"><property name="max" value="120"/></module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="ConstantName"/>
    <module name="MethodName"/>
    <module name="TypeName"/>
    <module name="MethodLength"><property name="max" value="70"/></module>
    <module name="CyclomaticComplexity"><property name="max" value="14"/></module>
    <module name="MissingJavadocType"/>
    <module name="MissingJavadocMethod"/>
    <module name="RegexpSinglelineJava">
      <property name="id" value="printing"/>
      <property name="format" value="System\.(out|err|exit)\b|printStackTrace"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Only the cli package prints or exits."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.formatted\(|String\.format\((?!Locale)"/>
      <property name="message" value="Output must not depend on the locale: use Text.format."/>
    </module>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="printing"/>
    <property name="files" value="[\\/](cli|jmh)[\\/]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="checks" value="MissingJavadocMethod"/>
    <property name="files" value="[\\/](test|jmh)[\\/]"/>
  </module>
</module>
