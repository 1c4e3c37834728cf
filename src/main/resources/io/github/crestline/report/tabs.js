const answer = document.getElementById('answer').innerHTML;

if (answer) {
    const AnswerView = Backbone.Marionette.View.extend({className: 'answer-tab', template: () => answer});
    const AnswerLayout = allure.components.AppLayout.extend({getContentView: () => new AnswerView()});
    allure.api.addTab('answer', {title: 'Answer', icon: 'fa fa-compass', route: 'answer', onEnter: () => new AnswerLayout()});
}

allure.api.addTab('behaviors', {
    title: 'Behaviors',
    icon: 'fa fa-list',
    route: 'behaviors(/)(:group)(/)(:result)(/)(:tab)(/)',
    onEnter: (testGroup, testResult, testResultTab) => new allure.components.TreeLayout({
        testGroup, testResult, testResultTab, tabName: 'Behaviors', baseUrl: 'behaviors', url: 'data/behaviors.json'
    })
});

if (!location.hash) {
    location.hash = answer ? 'answer' : 'behaviors';
}

new MutationObserver(() => document.querySelectorAll('img[data-plot]:not([src])').forEach(plot => {
    plot.src = 'data:image/png;base64,' + window.reportData['data/attachments/' + plot.dataset.plot];
})).observe(document.body, {childList: true, subtree: true});
