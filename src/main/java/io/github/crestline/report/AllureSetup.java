package io.github.crestline.report;

import io.qameta.allure.CommonJsonAggregator2;
import io.qameta.allure.Context;
import io.qameta.allure.Extension;
import io.qameta.allure.Reader;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.Plugin;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.entity.ExecutorInfo;
import io.qameta.allure.entity.LabelName;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.launch.LaunchPlugin;
import io.qameta.allure.retry.RetryPlugin;
import io.qameta.allure.retry.RetryTrendPlugin;
import io.qameta.allure.severity.SeverityPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import io.qameta.allure.timeline.TimelinePlugin;
import io.qameta.allure.tree.DefaultTreeLayer;
import io.qameta.allure.tree.TestResultTree;
import io.qameta.allure.tree.TreeClassifier;
import io.qameta.allure.tree.TreeLayer;
import io.qameta.allure.tree.TreeUtils;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The parts of Allure that make a report, named one by one. Its own {@code ConfigurationBuilder} cannot be used: merely
 * loading that class creates the plugin that posts to Google Analytics.
 */
final class AllureSetup implements Configuration, Reader {
    private static final String VERSION = "2";

    private final String name;
    private final Map<String, String> environment;
    private final String uuid = UUID.randomUUID().toString();
    final FirstScreen firstScreen = new FirstScreen();
    private final List<Extension> extensions = List.of(
            new JacksonContext(),
            new FreemarkerContext(),
            new RandomUidContext(),
            new Allure2Plugin(),
            new RetryPlugin(),
            new TestPages(),
            firstScreen,
            new TagsPlugin(),
            new RetryTrendPlugin(),
            new SeverityPlugin(),
            new HistoryPlugin(),
            new HistoryTrendPlugin(),
            new CategoriesPlugin(),
            new CategoriesTrendPlugin(),
            new DurationPlugin(),
            new DurationTrendPlugin(),
            new StatusChartPlugin(),
            new TimelinePlugin(),
            new SuitesPlugin(),
            new TestsResultsPlugin(),
            new AttachmentsPlugin(),
            new SummaryPlugin(),
            new ExecutorPlugin(),
            new LaunchPlugin(),
            new Allure1EnvironmentPlugin(),
            new Tab("behaviors", result -> TreeUtils.groupByLabels(result, LabelName.EPIC, LabelName.FEATURE)),
            new Tab("categories", AllureSetup::byCategory),
            this);

    /** The tree of a tab, in the report's order. */
    private static final class Tab extends CommonJsonAggregator2 {
        private final String name;
        private final TreeClassifier<TestResult> groups;

        Tab(String name, TreeClassifier<TestResult> groups) {
            super(name + ".json");
            this.name = name;
            this.groups = groups;
        }

        @Override
        protected Object getData(List<LaunchResults> launches) {
            TestResultTree tree = new TestResultTree(name, groups);
            Ranking.sorted(launches).forEach(tree::add);
            return tree;
        }
    }

    /** Allure's own tree has a group for each message too, and sorts those as text. */
    private static List<TreeLayer> byCategory(TestResult result) {
        List<io.qameta.allure.category.Category> own = result.getExtraBlock(CategoriesPlugin.CATEGORIES, List.of());
        return List.of(new DefaultTreeLayer(
                own.stream().map(io.qameta.allure.category.Category::getName).toList()));
    }

    AllureSetup(String name, Map<String, String> environment) {
        this.name = name;
        this.environment = environment;
    }

    /** Tells Allure of the run: its categories, its environment and its number among the runs into one folder. */
    @Override
    public void readResults(Configuration configuration, ResultsVisitor visitor, Path results) {
        visitor.visitExtra("environment", environment);
        List<?> categories = Stream.of(Category.values())
                .map(each -> new io.qameta.allure.category.Category()
                        .setName(each.title)
                        .setMatchedStatuses(List.of(each.status))
                        .setMessageRegex(each.pattern()))
                .toList();
        visitor.visitExtra(CategoriesPlugin.CATEGORIES, categories);
        long run = History.lastRun(results) + 1;
        ExecutorInfo executor = new ExecutorInfo()
                .setName("Crestline")
                .setBuildName("run " + run)
                .setBuildOrder(run);
        visitor.visitExtra(ExecutorPlugin.EXECUTORS_BLOCK_NAME, executor);
    }

    @Override
    public String getUuid() {
        return uuid;
    }

    @Override
    public String getVersion() {
        return VERSION;
    }

    @Override
    public String getReportName() {
        return name;
    }

    @Override
    public List<Plugin> getPlugins() {
        return List.of();
    }

    @Override
    public List<Extension> getExtensions() {
        return extensions;
    }

    @Override
    public <S, T extends Context<S>> Optional<T> getContext(Class<T> type) {
        return getExtensions(type).stream().findFirst();
    }
}
