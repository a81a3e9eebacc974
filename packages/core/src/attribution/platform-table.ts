/**
 * The platforms we know, under the medium that an untagged visit from them gets. The table is text
 * because the tracker ships it: as objects it would take twice the bytes.
 *
 * An entry is `key,key` or `name:key,key`. Without a name, the first key is a host, with `.com` implied,
 * and its first label is the name. A key is one of:
 * - a host, which covers its subdomains; `.*` stands for `.com` and any country's ending;
 * - a host and the start of a path;
 * - a word that people type in `utm_source`, less any `-`, `_` or space. The name is always such a word.
 *
 * An Android package is looked up as a host, backwards: `com.reddit.frontpage` falls under `reddit.com`.
 * Where two entries share a name, the first says what that name means in `utm_source`.
 */
export const PLATFORM_TABLE = {
  organic:
    'google.*,adwords,googlequicksearchbox.android.google.com bing,microsoft msn yahoo.* duckduckgo,ddg ' +
    'baidu yandex.*,ya.ru ecosia.org brave:search.brave.com startpage,ixquick.com qwant kagi naver ' +
    'daum.net seznam.cz sogou 360:so.com shenma:sm.cn coccoc aol.* ask mail.ru:go.mail.ru rambler.ru ' +
    'mojeek swisscows metager.* lilo.org presearch yep dogpile lycos.* excite.* infospace altavista ' +
    'goo.ne.jp biglobe.ne.jp nate onet.pl virgilio.it t-online.de',
  social:
    'facebook,fb.com,fb.me,fb,meta instagram,ig,insta messenger,m.me workplace ' +
    'threads,threads.net,barcelona.instagram.com whatsapp,wa.me x,t.co,twitter.com,twitter,tw ' +
    'linkedin,lnkd.in,li pinterest.*,pin.it reddit,redd.it snapchat,snap tiktok,zhiliaoapp.com ' +
    'bluesky:bsky.app,bsky mastodon.social,joinmastodon.org telegram.org,t.me discord,discordapp.com ' +
    'slack skype teams:teams.microsoft.com,teams.cdn.office.net tumblr,t.umblr.com quora ' +
    'vk,vk.ru,vkontakte.ru odnoklassniki.ru,ok.ru weibo.* wechat,weixin.qq.com zhihu douban renren ' +
    'xiaohongshu line.me kakao naver:blog.naver.com mixi.jp hatena.ne.jp nextdoor.* xing meetup yelp.* ' +
    'tripadvisor.* hackernews:news.ycombinator.com,hn producthunt stackoverflow stackexchange medium ' +
    'substack blogger,blogspot.* wordpress livejournal flickr dribbble goodreads last.fm digg myspace ' +
    'foursquare imgur linktree:linktr.ee google+:plus.google.com,plus.url.google.com',
  video:
    'youtube,youtu.be,youtube.android.google.com,yt vimeo twitch.tv dailymotion rumble bilibili youku ' +
    'iqiyi douyin netflix hulu ted wistia nicovideo.jp',
  shopping:
    'amazon.* ebay.* etsy walmart.* alibaba aliexpress.* taobao temu rakuten.* shopify,shop.app ' +
    'mercadolibre.* shopee.* lazada.* flipkart allegro.pl idealo.* pricerunner.* shopzilla ' +
    'googleshopping:shopping.google.* igshopping: yahoo:shopping.yahoo.*',
  email:
    'gmail:mail.google.com,inbox.google.com,gm.android.google.com aol:aolapp.mobile.aol.com ' +
    'outlook,outlook.live.com,mail.live.com,outlook.office.com,outlook.office365.com,' +
    'outlook.office.microsoft.com,outlook.cloud.microsoft proton:mail.proton.me fastmail ' +
    'mail.ru:e.mail.ru mail.com:mail.com mailchimp:mailchi.mp klaviyo: brevo: hubspot:hsemail newsletter:',
  'ai-assistant':
    'chatgpt,chat.openai.com,chatgpt.openai.com,openai claude.ai,claude.anthropic.com ' +
    'gemini.google.com,bard.google.com notebooklm.google.com ' +
    'copilot,copilot.microsoft.com,copilot.cloud.microsoft,bing.com/chat perplexity.ai,pplx.ai ' +
    'grok,x.com/i/grok deepseek meta.ai:meta.ai mistral:chat.mistral.ai qwen.ai duck.ai:duck.ai ' +
    'you.com:you.com poe phind character.ai kimi iask.ai',
  cpc: 'google:googleadservices.com,syndicatedsearch.goog,google.com/aclk',
  display: 'google:doubleclick.net,googlesyndication.com taboola outbrain criteo',
  payment:
    'paypal.* checkout.stripe.com,hooks.stripe.com,billing.stripe.com klarna adyen mollie afterpay ' +
    'authorize.net payu.* przelewy24.pl arcot wlp-acs pay.google.com checkout.shopify.com',
  'sign-in':
    'accounts.google.*,accounts.youtube.com appleid.apple.com auth0 okta amazoncognito ' +
    'login.microsoftonline.com,login.live.com,login.yahoo.com,b2clogin.com',
}
