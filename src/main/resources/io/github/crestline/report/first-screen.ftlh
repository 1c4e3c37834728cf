<#-- The first screen. FreeMarker escapes every value, except descriptions and misses, which are HTML already. -->
<#assign MOST_FAILED = 10, MOST_PASSED = 50>

<#function label result name><#return result.findAllLabels(name)?first!""></#function>
<#function under results topic><#return results?filter(result -> (result.fullName!"")?starts_with(topic.title() + "/"))></#function>
<#function standing results words><#return results?filter(result -> result.findAllLabels("tag")?seq_contains(words))></#function>
<#function story lead><#return lead.descriptionHtml?replace("<img[^>]*>", "", "r")?keep_before("<h3>Criteria")></#function>

<#macro link result><a href="#testresult/${result.uid}"><#nested></a></#macro>

<#macro list style heading members most=members?size>
  <#list members[0..*most]>
    <div>
      <h3 class="${style}">${heading}</h3>
      <ul>
        <#items as result>
          <li><@link result>${result.name}</@link><#if label(result, "category") == "MISS">: ${result.statusMessage?keep_after("\n")?no_esc}</#if></li>
        </#items>
      </ul>
      <#if members?size gt most><p><a href="#${(style == "failed")?then("categories", "behaviors")}">See all ${members?size}</a>.</p></#if>
    </div>
  </#list>
</#macro>

<#-- A leading finding. Its figures, and what is nested, follow its text, or only its first paragraph if it is split. -->
<#macro lead result split=false>
  <#local text = story(result)>
  <#local opening = (split && text?contains("</p>"))?then(text?keep_before("</p>") + "</p>", text)>
  <h1>${result.name}</h1>
  ${opening?no_esc}
  <#list ((result.testStage.attachments)![])?filter(file -> file.type == "image/png") as plot>
    <figure><@link result><img data-plot="${plot.source}" alt="${plot.name}" title="See the evidence"></@link></figure>
  </#list>
  <#nested>
  <#if opening != text><h3>More on this answer</h3>${text?remove_beginning(opening)?no_esc}</#if>
</#macro>

<#macro paths style heading members>
  <div>
    <h4 class="${style}">${heading}</h4>
    <#list members as path>
      <p><@link path>${path.name?keep_before_last(": an error of ")}</@link> <b>${path.name?keep_after_last(": an error of ")}</b></p>
    </#list>
  </div>
</#macro>

<#macro comparisons question>
  <#local findings = []>
  <#list question.topics() as topic>
    <#local members = under(passed, topic)>
    <#if !topic.isOfPaths()>
      <#local findings += members>
    <#elseif members?has_content>
      <div class="paths">
        <h3>${topic.title()} <small>Each number is the error in W, the field over that of free space.</small></h3>
        <@paths "agree" "The models agree within 0.1, or about 1 dB" standing(members, "models agree")/>
        <@paths "diverge" "They diverge" standing(members, "models diverge")/>
      </div>
    </#if>
  </#list>
  <div class="columns">
    <div>
      <@list "agree" "Where the models agree" standing(findings, "models agree")/>
      <@list "part" "Where they agree in part" standing(findings, "models agree in part")/>
    </div>
    <div><@list "diverge" "Where the models diverge" standing(findings, "models diverge")/></div>
  </div>
</#macro>

<#assign tests = results?filter(result -> !result.hidden)>
<#assign passed = tests?filter(result -> result.status.value() == "passed")>
<#assign failed = tests?filter(result -> ["failed", "broken"]?seq_contains(result.status.value()))>
<#assign leads = results?filter(result -> label(result, "lead")?has_content)>
<#assign summaries = leads?filter(result -> !questions?map(question -> question.id())?seq_contains(result.fullName?keep_after_last("/")))>
<#assign shown = leads?has_content>

<div class="answer">
  <nav>
    <#if !summaries?has_content>
      <b class="${failed?has_content?then("red", "green")}">${passed?size} of ${tests?size} checks pass.</b>
    </#if>
    <a href="#behaviors">Search all results</a>, or click one for its evidence.
  </nav>
  <#list summaries as summary><section><@lead summary/></section></#list>
  <@list "failed" summaries?has_content?then("The worst misses", "Failed checks") failed MOST_FAILED/>
  <#list questions as question>
    <#assign answers = leads?filter(result -> result.fullName?ends_with("/" + question.id()))>
    <#if answers?has_content || question.topics()?filter(topic -> under(passed, topic)?has_content)?has_content>
      <#assign shown = true>
      <section>
        <h2>${question.words()}</h2>
        <#list answers as answer>
          <@lead answer true><@comparisons question/></@lead>
        <#else>
          <@comparisons question/>
        </#list>
      </section>
    </#if>
  </#list>
  <#if !shown><@list "agree" "Checks that pass" passed MOST_PASSED/></#if>
  <#if !summaries?has_content>
    <footer>
      W is the field over that of free space, and an error of 0.1 in W is about 1 dB. A check of a known divergence
      passes while the divergence stays as recorded.
    </footer>
  </#if>
</div>
