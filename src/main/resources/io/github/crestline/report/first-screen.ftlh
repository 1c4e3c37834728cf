<#-- The first screen. FreeMarker escapes every value, except descriptions and the glossary, which are HTML already. -->
<#assign MOST_FAILED = 10, MOST_PASSED = 50>

<#function label result name><#return result.findAllLabels(name)?first!""></#function>
<#function labelled results name value><#return results?filter(result -> label(result, name) == value)></#function>
<#function story lead><#return lead.descriptionHtml?keep_before("<h3>Criteria")></#function>

<#macro link result><a href="#testresult/${result.uid}"><#nested></a></#macro>

<#macro list style heading members most=members?size>
  <#list members[0..*most]>
    <div>
      <h3 class="${style}">${heading}</h3>
      <ul>
        <#items as result>
          <li><@link result>${result.name}</@link><#if label(result, "category") == "MISS">: ${result.statusMessage?keep_after("\n")}</#if></li>
        </#items>
      </ul>
      <#if members?size gt most><p><a href="#${(style == "failed")?then("categories", "behaviors")}">See all ${members?size}</a>.</p></#if>
    </div>
  </#list>
</#macro>

<#-- The answer to a question. Its picture, and what is nested, follow its first paragraph. -->
<#macro answer result>
  <#local text = story(result)?keep_before("<h3>Terms")>
  <#local picture = text?starts_with("<figure>")?then(text?keep_before("</figure>") + "</figure>", "")>
  <#local text = text?remove_beginning(picture)>
  <#local first = text?contains("</p>")?then(text?keep_before("</p>") + "</p>", text)>
  <h1>${result.name}</h1>
  ${first?no_esc}
  ${picture?no_esc}
  <#nested>
  <h3>More on this answer</h3>
  ${text?remove_beginning(first)?no_esc}
  <p><@link result>See its evidence</@link>.</p>
</#macro>

<#macro paths style heading members>
  <div>
    <h4 class="${style}">${heading}</h4>
    <#list members as path>
      <p><@link path>${label(path, "subject")}</@link> <b>${label(path, "size")}</b></p>
    </#list>
  </div>
</#macro>

<#macro comparisons question>
  <#local findings = labelled(passed, "question", question.name())>
  <#list question.topics() as topic>
    <#local members = labelled(passed, "topic", topic.name())>
    <#if !topic.isOfPaths()>
      <#local findings += members>
    <#elseif members?has_content>
      <div class="paths">
        <h3>${topic.title()}</h3>
        <div class="caption">
          <#if topic.name() == "UPPER_LIMIT">${upperLimit?no_esc}<#else>Each number is the error in W of the paper's model, from the reference.</#if>
        </div>
        <@paths "agree" "The models agree within 0.1, or about 1 dB" labelled(members, "category", "AGREE")/>
        <@paths "diverge" "They diverge" labelled(members, "category", "DIVERGE")/>
      </div>
    </#if>
  </#list>
  <div class="columns">
    <div>
      <@list "agree" "Where the models agree" labelled(findings, "category", "AGREE")/>
      <@list "part" "Where they agree in part" labelled(findings, "category", "AGREE_IN_PART")/>
    </div>
    <div><@list "diverge" "Where the models diverge" labelled(findings, "category", "DIVERGE")/></div>
  </div>
</#macro>

<#assign tests = results?filter(result -> !result.hidden)>
<#assign passed = tests?filter(result -> result.status.value() == "passed")>
<#assign summaries = results?filter(result -> label(result, "lead")?has_content && !label(result, "question")?has_content)>
<#assign failed = tests?filter(result -> ["failed", "broken"]?seq_contains(result.status.value()) && !summaries?seq_contains(result))>
<#assign shown = summaries?has_content>

<div class="answer">
  <nav>
    <#if !summaries?has_content>
      <b class="${failed?has_content?then("red", "green")}">${passed?size} of ${tests?size} checks pass.</b>
    <#elseif failed?has_content>
      The worst case is <@link failed[0]>${failed[0].name}</@link>.
    </#if>
    <a href="#behaviors">Search all results</a>, or click one for its evidence.
  </nav>
  <#if !summaries?has_content>
    <header>${opening?no_esc}</header>
  <#elseif !summaries[0].hidden>
    <#-- Counterexamples come before the summary, so its verdict is repeated above them. -->
    <#list summaries?filter(summary -> summary.hidden) as summary><header><b class="failed">${summary.name}.</b></header></#list>
  </#if>
  <#list summaries as summary><section><h1>${summary.name}</h1>${story(summary)?no_esc}</section></#list>
  <@list "failed" summaries?has_content?then("The worst misses", "Failed checks") failed MOST_FAILED/>
  <#list questions as question>
    <#assign answers = labelled(results, "question", question.name())>
    <#if answers?has_content || question.topics()?filter(topic -> labelled(passed, "topic", topic.name())?has_content)?has_content>
      <#assign shown = true>
      <section>
        <h2>${question.words()}</h2>
        <#list answers as result>
          <@answer result><@comparisons question/></@answer>
        <#else>
          <@comparisons question/>
        </#list>
      </section>
    </#if>
  </#list>
  <#if !shown><@list "agree" "Checks that pass" passed MOST_PASSED/></#if>
  <#if !summaries?has_content>
    <footer>
      <h3>Terms</h3>
      <#list terms as paragraph>${paragraph?no_esc}</#list>
    </footer>
  </#if>
</div>
