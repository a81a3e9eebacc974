/**
 * The platforms we know, under the medium that an untagged visit from them gets. The table is text
 * because the tracker ships it: as objects it would take twice the bytes.
 *
 * An entry is `host`, named after its first label, or `name:key,key`. A key is one of:
 * - a host, which covers its subdomains; `.*` stands for `.com` and any country's ending;
 * - a host and the start of a path;
 * - a word that people type in `utm_source`. The name is always such a word. It has no `-`, `_` or space.
 *
 * An Android package is looked up as a host, backwards: `com.reddit.frontpage` falls under `reddit.com`.
 * Where two entries share a name, the first says what that name means in `utm_source`.
 */
export const PLATFORM_TABLE = {
  organic:
    'google:google.*,google.cat,adwords,googlequicksearchbox.android.google.com ' +
    'bing:bing.com,microsoft msn.com yahoo.* duckduckgo:duckduckgo.com,ddg baidu.com ' +
    'yandex:yandex.*,ya.ru ecosia.org brave:search.brave.com startpage:startpage.com,ixquick.com qwant.com kagi.com ' +
    'naver.com daum.net seznam.cz sogou.com 360:so.com,360.cn shenma:sm.cn coccoc.com aol.* ask.com ' +
    'mail.ru:go.mail.ru rambler.ru mojeek.com swisscows.com metager.* lilo.org presearch.com yep.com ' +
    'dogpile.com lycos.* excite.* webcrawler.com metacrawler.com infospace.com info.com altavista.com ' +
    'goo.ne.jp biglobe.ne.jp nate.com zum.com onet.pl virgilio.it sapo.pt ukr.net walla.co.il ' +
    'web.de:web.de gmx:gmx.*,gmx.net t-online.de oceanhero.today',
  social:
    'facebook:facebook.com,fb.com,fb.me,fb,meta instagram:instagram.com,ig,insta ' +
    'messenger:messenger.com,m.me,orca.facebook.com workplace.com ' +
    'threads:threads.net,threads.com,barcelona.instagram.com whatsapp:whatsapp.com,wa.me,wa ' +
    'x:x.com,t.co,twitter.com,twitter,tw linkedin:linkedin.com,lnkd.in,li ' +
    'pinterest:pinterest.*,pin.it reddit:reddit.com,redd.it snapchat:snapchat.com,snap ' +
    'tiktok:tiktok.com,musically.zhiliaoapp.com,tt bluesky:bsky.app,blueskyweb.xyz,bsky ' +
    'mastodon:mastodon.social,mastodon.online,mstdn.*,joinmastodon.org,fosstodon.org,hachyderm.io ' +
    'telegram:telegram.org,t.me,tg discord:discord.com,discordapp.com slack.com skype.com ' +
    'teams:teams.microsoft.com,teams.cdn.office.net tumblr:tumblr.com,t.umblr.com quora.com ' +
    'vk:vk.com,vk.ru,vkontakte.ru,vkontakte odnoklassniki:ok.ru,odnoklassniki.ru dzen.ru ' +
    'weibo:weibo.*,t.cn wechat:wechat.com,weixin.qq.com qzone.qq.com zhihu.com douban.com renren.com ' +
    'xiaohongshu.com line.me kakao.com naver:blog.naver.com,cafe.naver.com mixi.jp hatena.ne.jp ' +
    'ameba:ameba.jp,ameblo.jp nextdoor.* xing.com meetup.com yelp.* tripadvisor.* glassdoor.* ' +
    'hackernews:news.ycombinator.com,hn lobsters:lobste.rs producthunt.com stackoverflow.com ' +
    'stackexchange.com medium.com substack.com blogger:blogger.com,blogspot.* wordpress.com ' +
    'livejournal.com flickr.com imgur.com deviantart.com dribbble.com goodreads.com last.fm ' +
    'flipboard.com digg.com disqus.com pocket:getpocket.com myspace.com foursquare.com strava.com ' +
    'researchgate.net academia.edu slideshare.net truthsocial.com lemmy.world linktree:linktr.ee lnk.bio ' +
    'google+:plus.google.com,plus.url.google.com',
  video:
    'youtube:youtube.com,youtu.be,youtube.android.google.com,yt vimeo.com twitch.tv kick.com ' +
    'dailymotion.com rumble.com odysee.com bilibili.com youku.com iqiyi.com douyin.com rutube.ru ' +
    'niconico:nicovideo.jp netflix.com hulu.com disneyplus.com ted.com wistia.com',
  shopping:
    'amazon.* ebay.* etsy.com walmart.* alibaba.com aliexpress.* taobao.com tmall.com jd.com temu.com ' +
    'rakuten.* shopify:shopify.com,shop.app mercadolibre:mercadolibre.*,mercadolivre.* shopee.* ' +
    'lazada.* flipkart.com coupang.com allegro.pl idealo.* pricerunner.* kelkoo.* shopzilla.com ' +
    'googleshopping:shopping.google.* igshopping: yahoo:shopping.yahoo.* naver:shopping.naver.com ' +
    'yandex:market.yandex.*',
  email:
    'gmail:mail.google.com,inbox.google.com,gm.android.google.com ' +
    'outlook:outlook.com,outlook.live.com,mail.live.com,outlook.office.com,outlook.office365.com,' +
    'outlook.office.microsoft.com,outlook.cloud.microsoft,hotmail aol:aolapp.mobile.aol.com ' +
    'proton:mail.proton.me,protonmail.* fastmail.com tuta.com hey:app.hey.com superhuman.com ' +
    'mail.ru:e.mail.ru web.de:3c.web.de:web.de gmx:3c.gmx.net mail.com:mail.com ' +
    'mailchimp:mailchi.mp,list-manage.com,campaign-archive.com klaviyo: brevo: mailerlite: ' +
    'hubspot:hsemail,hsautomation newsletter:',
  'ai-assistant':
    'chatgpt:chatgpt.com,chat.openai.com,chatgpt.openai.com,openai claude:claude.ai,claude.anthropic.com ' +
    'gemini:gemini.google.com,bard.google.com,bard.apps.android.google.com notebooklm.google.com ' +
    'copilot:copilot.com,copilot.microsoft.com,copilot.cloud.microsoft,m365.cloud.microsoft,' +
    'edgeservices.bing.com,bing.com/chat perplexity:perplexity.ai,pplx.ai ' +
    'grok:grok.com,grok.x.ai,x.com/i/grok deepseek.com meta.ai:meta.ai mistral:chat.mistral.ai ' +
    'qwen.ai duck.ai:duck.ai you.com:you.com poe.com phind.com character.ai:character.ai kimi.com ' +
    'doubao.com pi.ai:pi.ai manus.im genspark.ai felo.ai iask.ai huggingchat:huggingface.co/chat',
  cpc: 'google:googleadservices.com,syndicatedsearch.goog,adsensecustomsearchads.com,google.com/aclk',
  display: 'google:doubleclick.net,googlesyndication.com taboola.com outbrain.com criteo.com adroll.com',
  payment:
    'paypal.* stripe:checkout.stripe.com,hooks.stripe.com,billing.stripe.com,buy.stripe.com ' +
    'klarna.com adyen.com mollie.com afterpay.com affirm.com authorize.net payu.* przelewy24.pl ' +
    'worldpay.com sofort.com razorpay.com multisafepay.com arcot.com wlp-acs.com cardinalcommerce.com ' +
    'google:pay.google.com amazon:pay.amazon.*,payments.amazon.* shopify:checkout.shopify.com',
  'sign-in':
    'google:accounts.google.*,accounts.youtube.com apple:appleid.apple.com ' +
    'microsoft:login.microsoftonline.com,login.live.com,b2clogin.com yahoo:login.yahoo.com ' +
    'auth0.com okta.com onelogin.com amazoncognito.com duosecurity.com',
}
