const answer = document.getElementById('answer').innerHTML;
const AnswerView = Backbone.Marionette.View.extend({className: 'answer-tab', template: () => answer});
const AnswerLayout = allure.components.AppLayout.extend({getContentView: () => new AnswerView()});
allure.api.addTab('answer', {title: 'Summary', icon: 'fa fa-compass', route: 'answer', onEnter: () => new AnswerLayout()});

allure.api.addTab('behaviors', {
    title: 'Behaviors',
    icon: 'fa fa-list',
    route: 'behaviors(/)(:group)(/)(:result)(/)(:tab)(/)',
    onEnter: (testGroup, testResult, testResultTab) => new allure.components.TreeLayout({
        testGroup, testResult, testResultTab, tabName: 'Behaviors', baseUrl: 'behaviors', url: 'data/behaviors.json'
    })
});

if (!location.hash) {
    location.hash = 'answer';
}

new MutationObserver(() => document.querySelectorAll('img[data-plot]:not([src])').forEach(plot => {
    plot.src = 'data:image/png;base64,' + window.reportData['data/attachments/' + plot.dataset.plot];
})).observe(document.body, {childList: true, subtree: true});

// The trees are written in the order in which they should be read. By name, Claim 10 would come before Claim 2.
for (const tree of ['behaviors', 'categories', 'suites']) {
    allure.getPluginSettings(tree).save('treeSorting', {sorter: 'sorter.order', ascending: true});
}

// Titles join the two names with a dash that no keyboard has.
document.addEventListener('input', ({target}) => {
    if (/miller-/i.test(target.value)) {
        target.value = target.value.replace(/(miller)-/i, '$1\u2013');
    }
}, true);

document.addEventListener('click', ({target}) => {
    if (target.matches('img[data-plot]') && !target.closest('a')) {
        target.classList.toggle('enlarged');
    }
});
