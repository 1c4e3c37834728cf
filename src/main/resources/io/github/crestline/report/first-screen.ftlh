<#-- The first screen. FreeMarker escapes every value, except a description, which is HTML already. -->
<#function label result name><#return result.findAllLabels(name)?first!""></#function>

<#macro link result><a href="#testresult/${result.uid}">${result.name}</a></#macro>

<#macro list style heading members>
  <#list members>
    <h2 class="${style}">${heading}</h2>
    <ul><#items as result><li><@link result/></li></#items></ul>
  </#list>
</#macro>

<#assign tests = results?filter(result -> !result.hidden)>
<#assign failed = tests?filter(result -> ["failed", "broken"]?seq_contains(result.status.value()))>
<#list results?filter(result -> label(result, "lead")?has_content)>
<div class="answer">
  <#if tests?size == results?size><@list "failed" "Failed checks" failed/></#if>
  <#items as lead>
    <#assign story = lead.descriptionHtml?keep_before("<h3>Criteria")>
    <#assign asked = questions?filter(question -> lead.fullName?ends_with("/" + question.id()))>
    <section>
      <#list asked as question><h2>${question.words()}</h2></#list>
      <h1>${lead.name}</h1>
      ${story?keep_before("</p>")?no_esc}
      <#list (lead.testStage.attachments)![] as plot>
        <#if plot.type == "image/png"><img data-plot="${plot.source}" alt="${plot.name}"></#if>
      </#list>
      <#list asked as question>
        <#assign topics = question.topics()?map(topic -> topic.title())>
        <#assign behind = tests?filter(test -> test.status.value() == "passed" && topics?seq_contains((test.fullName!"")?keep_before("/")))>
        <@list "diverge" "Where the models diverge" behind?filter(test -> label(test, "tag") == "models diverge")/>
        <@list "part" "Where they agree in part" behind?filter(test -> label(test, "tag") == "models agree in part")/>
        <@list "agree" "Where they agree" behind?filter(test -> label(test, "tag") == "models agree")/>
      </#list>
      ${story?keep_after("</p>")?no_esc}
    </section>
  </#items>
  <footer>${tests?size - failed?size} of ${tests?size} checks pass. <a href="#behaviors">See every check</a>.</footer>
</div>
</#list>
